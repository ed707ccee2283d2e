format: 1
title: A symmetric portal
description: Frame and load are their own mirror image, so half of the table is enough.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: 18}
options: {symmetry: use}
# By hand: the fixed-end moment of 96 is shared 2 to 1 between the column and the beam.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: 32, moment.B.A: 64, moment.B.C: -64, moment.D.C: -32}
