format: 1
title: An overhang and a couple
description: Statics gives the moment at the overhang. The couple at B goes into the first unbalance.
units: {force: kip, length: ft}
vary:
  L: {is: 20, from: 16, to: 24, step: 4}
  M: {is: 24, from: 20, to: 32, step: 4}
  c: {is: 8, from: 4, to: 8, step: 2}
  P: {is: 32, from: 16, to: 40, step: 8}
  T: {is: 40, from: 20, to: 60, step: 10}
  Q: {is: 6, from: 2, to: 8, step: 2}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0], D: [=L + M + c, 0]}
members: {AB: {}, BC: {I: 2}, CD: {I: 2}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: BC, force: =P, at: =M / 2}
  - {joint: B, couple: =T}
  - {joint: D, force: =Q}
