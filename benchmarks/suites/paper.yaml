# Every experiment of Goerigk and Khosravi (arXiv 2307.08525). See --dry-run before you start it.
include:
  - paper-selection-1
  - paper-selection-2
  - paper-selection-3
  - paper-assignment-1
  - paper-assignment-2
  - paper-subgraph
