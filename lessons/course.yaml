format: 1
chapters:
  - title: Continuous beams
    description: Lock the joints, release them, carry over. Start here.
    lessons: [one-joint, pinned-end, three-spans, overhang, settlement]
  - title: Frames that do not sway
    description: The same table, with more than two members at a joint.
    lessons: [braced-frame, symmetric-portal]
  - title: Frames that sway
    description: Hold the frame, let it sway, then add the two.
    lessons: [wind-portal, sloping-leg, two-storeys, gable]
