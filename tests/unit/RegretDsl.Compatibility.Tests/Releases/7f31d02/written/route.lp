\ Route_classical
Minimize
 objective: + 11.3 use(1,2) + 13.985 use(1,3) + 13.415 use(2,3) + 4.755 use(2,4) + 13.27 use(3,4)
   + 9.445 use(3,5) + 6.855 use(4,5) + 9.58 use(4,6) + 3.01 use(5,6)
Subject To
 balance(1): - use(1,2) - use(1,3) = -1
 balance(2): + use(1,2) - use(2,3) - use(2,4) = 0
 balance(3): + use(1,3) + use(2,3) - use(3,4) - use(3,5) = 0
 balance(4): + use(2,4) + use(3,4) - use(4,5) - use(4,6) = 0
 balance(5): + use(3,5) + use(4,5) - use(5,6) = 0
 balance(6): + use(4,6) + use(5,6) = 1
 resource: + 3 use(1,2) + 2 use(1,3) + 4 use(2,3) + 2 use(2,4) + use(3,4) + 2 use(3,5) + 4 use(4,5)
   + 2 use(4,6) + 2 use(5,6) <= 11
Bounds
 0 <= use(1,2) <= 1
 0 <= use(1,3) <= 1
 0 <= use(2,3) <= 1
 0 <= use(2,4) <= 1
 0 <= use(3,4) <= 1
 0 <= use(3,5) <= 1
 0 <= use(4,5) <= 1
 0 <= use(4,6) <= 1
 0 <= use(5,6) <= 1
Generals
 use(1,2) use(1,3) use(2,3) use(2,4) use(3,4) use(3,5) use(4,5) use(4,6) use(5,6)
End
