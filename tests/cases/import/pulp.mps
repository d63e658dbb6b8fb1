*SENSE:Maximize
NAME          plant
ROWS
 N  gain
 G  least
 L  space
 L  haul
 L  serve
COLUMNS
    inflow    haul       1.000000000000e+00
    inflow    gain       2.000000000000e+00
    MARK      'MARKER'                 'INTORG'
    open_Bath  least      2.000000000000e+00
    open_Bath  space      2.000000000000e+00
    open_Bath  serve      1.000000000000e+00
    open_Bath  gain       5.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    open_Hull  least      3.000000000000e+00
    open_Hull  space      3.000000000000e+00
    open_Hull  serve      1.000000000000e+00
    open_Hull  gain       7.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    open_Leeds  least      5.000000000000e+00
    open_Leeds  space      5.000000000000e+00
    open_Leeds  serve      1.000000000000e+00
    open_Leeds  gain       1.200000000000e+01
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    open_York  least      4.000000000000e+00
    open_York  space      4.000000000000e+00
    open_York  serve      1.000000000000e+00
    open_York  gain       9.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    MARK      'MARKER'                 'INTORG'
    trucks    haul      -2.500000000000e+00
    trucks    serve     -1.000000000000e+00
    trucks    gain      -4.000000000000e+00
    MARK      'MARKER'                 'INTEND'
RHS
    RHS       least      4.000000000000e+00
    RHS       space      9.000000000000e+00
    RHS       haul       0.000000000000e+00
    RHS       serve      1.000000000000e+00
BOUNDS
 BV BND       open_Bath
 BV BND       open_Hull
 BV BND       open_Leeds
 BV BND       open_York
 UP BND       trucks     3.000000000000e+00
ENDATA
