# The modules that the other rehearsals use.
zmodload zsh/{compctl,complete,complist,computil,datetime,langinfo,parameter,regex,stat,system,terminfo,zle,zutil}
