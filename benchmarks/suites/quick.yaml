# A first look at everything, on instances small enough for a few minutes.
defaults:
  generator: gen-1
  instances: 5
  time-limit: 5

experiments:
  - name: selection
    title: Selection, p = 1
    problem: selection
    n: [10, 15, 20]
    p: 1
    model: [ip-1, ip-2, ip-3, ip-4, ip-5, split, knapsack]
  - name: assignment
    title: Job assignment, m = 3
    problem: assignment
    n: [6, 9]
    m: 3
    model: [ip-4, ip-5, auto]
  - name: subgraph
    title: Spanning subgraph
    problem: subgraph
    n: [8, 10]
    model: [ip-5, auto]
    instances: 3
  - name: adversary
    title: The adversary
    problem: adversary
    n: [1000, 10000, 100000]
    algorithm: [linear, sort, read]
    forks: 1
    warmup-iterations: 3
    iterations: 5
    iteration-time: 0.1
