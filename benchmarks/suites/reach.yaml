# How large an instance does each method solve within a minute? Each climbs until it fails.
defaults:
  generator: gen-1
  instances: 1
  time-limit: 60
  ladder: true

experiments:
  - name: selection
    title: Selection, p = n/5
    problem: selection
    n: [25, 50, 100, 200, 400, 800, 1600, 100000, 10000000]
    p: n/5
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, knapsack]
  - name: assignment
    title: Job assignment, m = 5
    problem: assignment
    n: [10, 20, 40, 80, 160, 640, 100000, 10000000]
    m: 5
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, teams]
  - name: subgraph
    title: Spanning subgraph
    problem: subgraph
    n: [10, 15, 25, 50, 100, 200, 400, 800]
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, auto]
