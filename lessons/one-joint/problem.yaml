format: 1
title: Two spans, one joint
description: Only B can turn, so one balance and one carry-over finish the job.
units: {force: kN, length: m}
vary:
  L: {is: 6, from: 4, to: 8}
  M: {is: 4, from: 3, to: 6}
  w: {is: 15, from: 10, to: 30, step: 5}
  P: {is: 30, from: 20, to: 80, step: 10}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller, C: fixed}
loads:
  - {member: AB, distributed: =w}
  - {member: BC, force: =P, at: =M / 2}
# By hand: the unbalance at B is 45 - 15 = 30, shared 0.4 to 0.6.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: -51, moment.B.A: 33, moment.B.C: -33, moment.C.B: 6}
