# The paper's 2-edge-connected spanning subgraph experiment, with its separation IP.
experiments:
  - name: subgraph
    title: Spanning subgraph, growing n, density 0.8
    problem: subgraph
    generator: gen-1
    n: [10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
    model: [ip-2, ip-3, ip-4, ip-5]
    separation: ip
    instances: 50
    time-limit: 600
