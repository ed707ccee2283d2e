format: 1
title: A portal as a short column
description: Three redundants, and no simultaneous equations.
method: column-analogy
vary:
  L: {is: 8, from: 6, to: 10, step: 2}
  h: {is: 4, from: 3, to: 6}
  P: {is: 48, from: 24, to: 72, step: 12}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h], D: [=L, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, force: =P, at: 2}
