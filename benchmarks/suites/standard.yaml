# The published run: the paper's models beside ours, in about 45 minutes.
memory-limit: 1g
include: [adversary]
defaults:
  generator: [gen-1, gen-2]
  instances: 4
  time-limit: 5

experiments:
  - name: selection-bounds
    title: Selection, LP bounds at n = 10, p = 1
    problem: selection
    n: 10
    p: 1
    model: [ip-1, ip-2, ip-3, ip-4, ip-5]
    relax: true
    instances: 250
  - name: selection-p1
    title: Selection, p = 1
    problem: selection
    n: [20, 40]
    p: 1
    model: [ip-1, ip-2, ip-3, ip-4, ip-5, split, dual, knapsack]
  - name: selection-p5
    title: Selection, p = 5
    problem: selection
    n: [20, 30, 40]
    p: 5
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, knapsack]
  - name: selection-100
    title: Selection, n = 100, p = n/5
    problem: selection
    n: 100
    p: n/5
    model: [ip-3, ip-5, split, knapsack]
    time-limit: 30
  - name: selection-large
    title: Selection up to a million items, p = n/5
    problem: selection
    generator: [gen-1, gen-2, wide, partition]
    n: [10000, 100000, 1000000]
    p: n/5
    model: knapsack
    instances: 5
  - name: assignment-small
    title: Job assignment, m = 5
    problem: assignment
    n: [10, 15]
    m: 5
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, auto]
  - name: assignment-30
    title: Job assignment, m = 5, n = 30
    problem: assignment
    n: 30
    m: 5
    model: [ip-5, split, auto]
    instances: 6
    time-limit: 15
  - name: subgraph-small
    title: Spanning subgraph
    problem: subgraph
    generator: gen-1
    n: [8, 10]
    model: [ip-2, ip-3, ip-4, ip-5, split, dual, auto]
    time-limit: 10
  - name: subgraph-20
    title: Spanning subgraph, n = 20, by both separations
    problem: subgraph
    generator: gen-1
    n: 20
    model: [ip-5, auto]
    separation: [ip, min-cut]
    time-limit: 40
