import test from 'ava';
import { rejects, shows } from '../../../support/fields.js';

test(
  '(P) reads the parameter that a value names',
  shows,
  "a=(x y) r=a e='a[2]'; show ${(P)r} ${(P)e} ${(P)#r} ${(Pt)r} ${(P)+r} ${(P)u:-none}",
  '7<x><y><y><2><array><1><none>\n',
);

test(
  'a nested (P) stands for the name itself',
  shows,
  'typeset -A h=(k v); r=h; show ${${(P)r}[k]} ${(k)${(P)r}} ${(t)${(P)r}}',
  '3<v><k><association>\n',
);

test(
  '(P) passes over padding and case, unless it is nested',
  shows,
  'typeset -u r=name; name=lower NAME=upper; show ${(P)r} ${${(P)r}}',
  '2<lower><upper>\n',
);

test('a nested (P) needs one name', rejects, 'a=(x y); : ${${(P)a}[1]}', 'parameter name reference used with array');

test(
  '(k) and (v) choose from an association',
  shows,
  'typeset -A h=(__proto__ v); show $h ${(k)h} ${(kv)h} $#h',
  '5<v><__proto__><__proto__><v><1>\n',
);

test(
  'under KSH_ARRAYS a name is its first element',
  shows,
  'a=(one two); setopt ksharrays; show $a ${#a} ${#a[@]} ${a[1]}',
  '4<one><3><2><two>\n',
);

test(
  '(!) and (t) look at a reference or through it',
  shows,
  'a=(1); typeset -n r=a; show ${(!)r} ${(t)r} ${(!t)r}',
  '3<a><array><nameref>\n',
);

test('a namespace needs braces', shows, '.app.name=x; show ${.app.name} ${#.app.name} $.app', '3<x><1><$.app>\n');
