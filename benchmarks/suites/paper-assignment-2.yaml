# The paper's second job assignment experiment: twenty workers, more and more jobs.
experiments:
  - name: assignment-2
    title: Job assignment, growing m, n = 20
    problem: assignment
    generator: [gen-1, gen-2]
    n: 20
    m: [2, 3, 4, 5, 6, 7, 8, 9]
    model: [ip-2, ip-3, ip-4, ip-5]
    instances: 50
    time-limit: 600
