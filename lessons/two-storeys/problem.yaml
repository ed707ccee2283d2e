format: 1
title: Two storeys
description: Each floor can sway by itself, which gives two sway tables and two equations.
units: {force: kN, length: m}
vary:
  L: {is: 7, from: 5, to: 8}
  w: {is: 12, from: 9, to: 18, step: 3}
  H: {is: 15, from: 10, to: 25, step: 5}
joints: {A: [0, 0], B: [0, 4], C: [0, 7], D: [=L, 7], E: [=L, 4], F: [=L, 0]}
members: {AB: {}, BC: {}, CD: {I: 2}, DE: {}, EF: {}, BE: {I: 2}}
supports: {A: fixed, F: fixed}
loads:
  - {member: CD, distributed: =w}
  - {member: BE, distributed: =2 * w}
  - {joint: C, force: =H, direction: right}
  - {joint: B, force: =2 * H, direction: right}
