\* Problem: plant *\

Maximize
 gain: + 12 open(Leeds) + 9 open(York) + 7 open(Hull) + 5 open(Bath)
 - 4 trucks + 2 inflow
\* constant term = 100 *\

Subject To
 space: + 5 open(Leeds) + 4 open(York) + 3 open(Hull) + 2 open(Bath)
 - ~r_2 = 4
 haul: - 2.5 trucks + inflow <= -0
 serve: + open(Leeds) + open(York) + open(Hull) + open(Bath) - trucks
 <= 1

Bounds
 0 <= ~r_2 <= 5
 0 <= open(Leeds) <= 1
 0 <= open(York) <= 1
 0 <= open(Hull) <= 1
 0 <= open(Bath) <= 1
 0 <= trucks <= 3

Generals
 open(Leeds)
 open(York)
 open(Hull)
 open(Bath)
 trucks

End
