format: 1
title: Kani's method with sway
description: One more contribution for each column, and no second table.
method: kani
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, -1]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: 20}
  - {joint: B, force: 15, direction: right}
