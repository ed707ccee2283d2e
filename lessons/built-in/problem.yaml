format: 1
title: Where fixed-end moments come from
description: Two diagrams with equal areas and a common centroid.
method: fixed-beam
joints: {A: [0, 0], B: [9, 0]}
members: [AB]
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, force: 27, at: 3}
