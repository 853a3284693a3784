import json
import os

EXAMPLES = json.loads(os.environ["TIL_EXAMPLES"])


def example(role, index=0):
    print(f"\nused example: {role} {index}")
    return EXAMPLES[role][index]
