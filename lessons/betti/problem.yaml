format: 1
title: One test tells of another
description: Movements measured under one set of loads give a movement under a different set.
joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: fixed}
reciprocal:
  - {joint: B, loads: [0, 30], movements: [2.8 mm, 3.73 mm]}
  - {joint: C, loads: [0, 20], movements: [9.8 mm, 10.97 mm]}
  - {joint: D, loads: [15, 0], movements: [18.9 mm, unknown]}
