# The paper's second selection experiment: solution time as n grows.
defaults:
  problem: selection
  generator: [gen-1, gen-2]
  n: [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
  model: [ip-2, ip-3, ip-4, ip-5]
  instances: 50
  time-limit: 600

experiments:
  - name: selection-2-p1
    title: Selection, growing n, p = 1
    p: 1
    model: [ip-1, ip-2, ip-3, ip-4, ip-5]
  - name: selection-2-p5
    title: Selection, growing n, p = 5
    p: 5
  - name: selection-2-fifth
    title: Selection, growing n, p = n/5
    p: n/5
