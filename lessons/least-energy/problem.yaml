format: 1
title: The thrust that costs least
description: Write the moments in terms of the redundant, and make the strain energy stationary.
method: least-work
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads:
  - {member: BC, distributed: 10}
