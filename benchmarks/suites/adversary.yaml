# The time to find the worst attack, from a hundred items to ten million.
experiments:
  - name: adversary
    title: The adversary
    problem: adversary
    generator: [gen-1, wide]
    n: [100, 1000, 10000, 100000, 1000000, 10000000]
    algorithm: [linear, quickselect, presorted, sort, read]
    forks: 2
    warmup-iterations: 4
    iterations: 5
    iteration-time: 0.2
