graph [
  directed 0
  node [ id 1 label "Harbour" ]
  node [ id 2 label "Market" ]
  node [ id 3 label "Station" ]
  node [ id 4 label "Campus" ]
  edge [ source 1 target 2 km 1.5 ]
  edge [ source 2 target 3 km 2 ]
  edge [ source 3 target 4 km 0.75 ]
  edge [ source 4 target 1 km 3 ]
  edge [ source 1 target 3 km 4.25 ]
]
