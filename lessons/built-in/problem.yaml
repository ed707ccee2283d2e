format: 1
title: Where fixed-end moments come from
description: Two diagrams with equal areas and a common centroid.
method: fixed-beam
vary:
  L: {is: 9, from: 6, to: 12}
  a: {is: 3, from: 2, to: 5}
  P: {is: 27, from: 18, to: 54, step: 9}
require: [2 * a < L]
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, force: =P, at: =a}
