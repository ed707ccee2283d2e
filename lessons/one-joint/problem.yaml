format: 1
title: Two spans, one joint
description: Only B can turn, so one balance and one carry-over finish the job.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [6, 0], C: [10, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller, C: fixed}
loads:
  - {member: AB, distributed: 15}
  - {member: BC, force: 30, at: 2}
# By hand: the unbalance at B is 45 - 15 = 30, shared 0.4 to 0.6.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: -51, moment.B.A: 33, moment.B.C: -33, moment.C.B: 6}
