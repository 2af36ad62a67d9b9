# The paper's first job assignment experiment: five jobs, more and more workers.
experiments:
  - name: assignment-1
    title: Job assignment, growing n, m = 5
    problem: assignment
    generator: [gen-1, gen-2]
    n: [5, 10, 15, 20, 25, 30, 35, 40]
    m: 5
    model: [ip-2, ip-3, ip-4, ip-5]
    instances: 50
    time-limit: 600
