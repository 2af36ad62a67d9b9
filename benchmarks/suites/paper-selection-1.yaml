# The paper's first selection experiment (Tables 2 and 3): whose LP bound is higher?
experiments:
  - name: selection-1
    title: Selection, LP bounds at n = 10, p = 1
    problem: selection
    generator: [gen-1, gen-2]
    n: 10
    p: 1
    model: [ip-1, ip-2, ip-3, ip-4, ip-5]
    relax: true
    instances: 1000
    time-limit: 600
