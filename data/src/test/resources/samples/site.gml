Creator "the yard"
graph [
  # Undirected, as it does not say otherwise.
  node [ id 1 label "R&amp;D" x 2.5 y -3 ]
  node [ id 2 x 4.E+1 y 5 graphics [ x 7 y 7 w 30 fill "#FF0000" ] ]
  node [
    id 3
    x 0
    y 12
  ]
  edge [ source 1 target 2 pdr 0.5 ]
  edge [ source 3 target 2 pdr 2.5E-1 rssi NAN ]
]
