# The paper's third selection experiment: solution time as p grows.
defaults:
  problem: selection
  generator: [gen-1, gen-2]
  p: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  model: [ip-2, ip-3, ip-4, ip-5]
  instances: 50
  time-limit: 600

experiments:
  - name: selection-3-n20
    title: Selection, growing p, n = 20
    n: 20
  - name: selection-3-n40
    title: Selection, growing p, n = 40
    n: 40
