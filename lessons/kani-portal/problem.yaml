format: 1
title: Kani's method with sway
description: One more contribution for each column, and no second table.
method: kani
vary:
  L: {is: 6, from: 5, to: 8}
  d: {is: 1, from: 0, to: 2}
  w: {is: 20, from: 10, to: 30, step: 5}
  H: {is: 15, from: 9, to: 30, step: 3}
joints: {A: [0, 0], B: [0, 4], C: [=L, 4], D: [=L, =-d]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: =w}
  - {joint: B, force: =H, direction: right}
