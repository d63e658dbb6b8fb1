\* Source Pyomo model name=plant *\

max 
gain:
+100 ONE_VAR_CONSTANT
+12 open(Leeds)
+9 open(York)
+7 open(Hull)
+5 open(Bath)
-4 trucks
+2 inflow

s.t.

r_l_space_:
+5 open(Leeds)
+4 open(York)
+3 open(Hull)
+2 open(Bath)
>= 4

r_u_space_:
+5 open(Leeds)
+4 open(York)
+3 open(Hull)
+2 open(Bath)
<= 9

c_u_haul_:
-2.5 trucks
+1 inflow
<= 0

c_u_serve_:
+1 open(Leeds)
+1 open(York)
+1 open(Hull)
+1 open(Bath)
-1 trucks
<= 1

bounds
   1 <= ONE_VAR_CONSTANT <= 1
   0 <= open(Leeds) <= 1
   0 <= open(York) <= 1
   0 <= open(Hull) <= 1
   0 <= open(Bath) <= 1
   0 <= trucks <= 3
   0 <= inflow <= +inf
general
  trucks
binary
  open(Leeds)
  open(York)
  open(Hull)
  open(Bath)
end
