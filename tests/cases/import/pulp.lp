\* plant *\
Maximize
gain: 2 inflow + 5 open_Bath + 7 open_Hull + 12 open_Leeds + 9 open_York
 - 4 trucks
Subject To
haul: inflow - 2.5 trucks <= 0
least: 2 open_Bath + 3 open_Hull + 5 open_Leeds + 4 open_York >= 4
serve: open_Bath + open_Hull + open_Leeds + open_York - trucks <= 1
space: 2 open_Bath + 3 open_Hull + 5 open_Leeds + 4 open_York <= 9
Bounds
 0 <= trucks <= 3
Generals
trucks
Binaries
open_Bath
open_Hull
open_Leeds
open_York
End
