format: 1
title: One redundant
description: Take a support away, see how far the beam falls, and find the force that lifts it back.
method: force-method
joints: {A: [0, 0], B: [6, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads:
  - {member: AB, distributed: 8}
