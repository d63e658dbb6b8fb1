\ Knapsack_LPH
Minimize
 objective: - 64 take(0) - 38 take(1) - 24 take(2) - 20 take(3) - 72 take(4) - 37 take(5)
   + 40 dual_fits + dual_take_upper(0) + dual_take_upper(1) + dual_take_upper(2) + dual_take_upper(3)
   + dual_take_upper(4) + dual_take_upper(5)
Subject To
 fits: + 17 take(0) + 19 take(1) + 13 take(2) + 20 take(3) + 14 take(4) + 14 take(5) <= 40
 price_take(0): + 17 dual_fits + dual_take_upper(0) + 22 take(0) >= 86
 price_take(1): + 19 dual_fits + dual_take_upper(1) + 53 take(1) >= 91
 price_take(2): + 13 dual_fits + dual_take_upper(2) + 50 take(2) >= 74
 price_take(3): + 20 dual_fits + dual_take_upper(3) + 35 take(3) >= 55
 price_take(4): + 14 dual_fits + dual_take_upper(4) + 42 take(4) >= 114
 price_take(5): + 14 dual_fits + dual_take_upper(5) + 47 take(5) >= 84
Bounds
 0 <= take(0) <= 1
 0 <= take(1) <= 1
 0 <= take(2) <= 1
 0 <= take(3) <= 1
 0 <= take(4) <= 1
 0 <= take(5) <= 1
 dual_fits >= 0
 dual_take_upper(0) >= 0
 dual_take_upper(1) >= 0
 dual_take_upper(2) >= 0
 dual_take_upper(3) >= 0
 dual_take_upper(4) >= 0
 dual_take_upper(5) >= 0
Generals
 take(0) take(1) take(2) take(3) take(4) take(5)
End
