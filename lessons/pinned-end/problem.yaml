format: 1
title: A pinned end
description: The span that ends on a roller is less stiff, and nothing carries over to its free end.
units: {force: kN, length: m}
vary:
  L: {is: 8, from: 6, to: 10}
  M: {is: 6, from: 4, to: 7}
  a: {is: 2, from: 2, to: 4}
  P: {is: 64, from: 32, to: 96, step: 8}
  w: {is: 12, from: 8, to: 20, step: 2}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0]}
members: {AB: {I: 1.5}, BC: {}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, force: =P, at: =a}
  - {member: BC, distributed: =w}
# By hand: the unbalance at B is 24 - 54 = -30, shared 0.6 to 0.4.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: -63, moment.B.A: 42, moment.B.C: -42, moment.C.B: 0}
