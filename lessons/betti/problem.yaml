format: 1
title: One test tells of another
description: Movements measured under one set of loads give a movement under a different set.
vary:
  k: {is: 1, from: 0.5, to: 3, step: 0.25}
  n: {is: 1, from: 0.5, to: 2, step: 0.5}
joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: fixed}
reciprocal:
  - {joint: B, loads: [0, =30 * k], movements: [=2.8 * n mm, =3.73 * k mm]}
  - {joint: C, loads: [0, =20 * k], movements: [=9.8 * n mm, =10.97 * k mm]}
  - {joint: D, loads: [=15 * n, 0], movements: [=18.9 * n mm, unknown]}
