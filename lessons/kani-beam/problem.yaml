format: 1
title: Kani's boxes
description: An iteration in which each cycle replaces the last, so that a slip dies away.
method: kani
vary:
  L: {is: 6, from: 5, to: 7}
  M: {is: 8, from: 8, to: 10}
  w: {is: 10, from: 8, to: 20, step: 2}
  P: {is: 80, from: 40, to: 120, step: 20}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0], D: [=2 * L + M, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads:
  - {member: AB, distributed: =w}
  - {member: BC, force: =P, at: =M / 2}
