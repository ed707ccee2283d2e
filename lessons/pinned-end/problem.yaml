format: 1
title: A pinned end
description: The span that ends on a roller is less stiff, and nothing carries over to its free end.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [8, 0], C: [14, 0]}
members: {AB: {I: 1.5}, BC: {}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, force: 64, at: 2}
  - {member: BC, distributed: 12}
# By hand: the unbalance at B is 24 - 54 = -30, shared 0.6 to 0.4.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: -63, moment.B.A: 42, moment.B.C: -42, moment.C.B: 0}
