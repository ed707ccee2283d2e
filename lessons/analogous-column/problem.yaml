format: 1
title: A portal as a short column
description: Three redundants, and no simultaneous equations.
method: column-analogy
joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
members: {AB: {}, BC: {I: 2}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, force: 48, at: 2}
