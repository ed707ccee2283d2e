format: 1
title: A symmetric portal
description: Frame and load are their own mirror image, so half of the table is enough.
units: {force: kN, length: m}
vary:
  L: {is: 8, from: 6, to: 12, step: 2}
  h: {is: 4, from: 3, to: 6}
  w: {is: 18, from: 12, to: 30, step: 3}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h], D: [=L, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: =w}
options: {symmetry: use}
# By hand: the fixed-end moment of 96 is shared 2 to 1 between the column and the beam.
expect:
  methods: [moment-distribution, exact]
  cells: {moment.A.B: 32, moment.B.A: 64, moment.B.C: -64, moment.D.C: -32}
