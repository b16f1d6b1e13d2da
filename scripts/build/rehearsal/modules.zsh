# The modules that the other rehearsals use.
zmodload zsh/{compctl,complete,complist,computil,datetime,parameter,regex,stat,system,terminfo,zle,zutil}
