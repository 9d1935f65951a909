version: 1
patterns:
  team-shift: '(binary_expression left: (_) @left operator: "<<" right: (_) @count)'
definitions:
  'isPast(count: node, limit: int)': count.value > limit
