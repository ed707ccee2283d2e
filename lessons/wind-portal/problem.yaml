format: 1
title: A portal in the wind
description: One table with the frame propped, one for an assumed sway, and a factor to join them.
units: {force: kN, length: m}
vary:
  L: {is: 6, from: 6, to: 9}
  h: {is: 4, from: 3, to: 5}
  H: {is: 20, from: 10, to: 30, step: 5}
  P: {is: 54, from: 36, to: 72, step: 9}
  a: {is: 2, from: 2, to: 3}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h], D: [=L, 0]}
members: {AB: {}, BC: {I: 1.5}, CD: {}}
supports: {A: fixed, D: pin}
loads:
  - {joint: B, force: =H, direction: right}
  - {member: BC, force: =P, at: =a}
