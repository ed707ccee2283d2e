format: 1
title: Kani's boxes
description: An iteration in which each cycle replaces the last, so that a slip dies away.
method: kani
joints: {A: [0, 0], B: [6, 0], C: [14, 0], D: [20, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads:
  - {member: AB, distributed: 10}
  - {member: BC, force: 80, at: 4}
