import { readExercises } from "../../../src/learning/exercises/read-exercises.ts";

const YAML = `
- id: sample-grams
  kind: predict
  prompt: What does this print?
  vary:
    kg: { from: 1.001, to: 1.099, step: 0.001 }
  given: kg := $kg
  where: int(kg*1000) != int(math.Round(kg*1000))
  code: |
    kg := $kg
    fmt.Println(int(kg * 1000))
  slips:
    - answer: \${math.Round(kg * 1000)}
      say: A conversion does not round.
  hints: ["The product is \${kg * 1000}."]
  solution: It is cut.
- id: sample-compiles
  kind: compiles
  prompt: Does it compile?
  vary: { n: { from: 120, to: 135 } }
  code: fmt.Println(int8($n))
  compiles: It needs to fit.
  reasons:
    - { text: Too large, error: overflows, say: 127 is the most. }
    - { text: A fraction, error: truncated, say: It is whole. }
  hints: [Range]
  solution: See the range.
- id: sample-bits
  kind: bits
  prompt: Set the bits.
  type: int8
  value: -10
  hints: [256 - 10]
  solution: 246
- id: sample-float
  kind: bits
  prompt: Set the bits.
  type: float8
  value: 5
  hints: [1.01 times 4]
  solution: 0 1001 010
- id: sample-line
  kind: number-line
  prompt: Where?
  code: |
    n := int64(9007199254740993)
    fmt.Println(float64(n))
  marker: 9007199254740993
  ticks: [9007199254740994, 9007199254740990, 9007199254740992]
  hints: [Even]
  solution: Down.
- id: sample-cause
  kind: pick-line
  prompt: Which line?
  code: |
    done, all := 3, 4
    share := done / all
    fmt.Println(float64(share) * 100)
  hints: [Types]
  solution: The division.
- id: sample-choice
  kind: choice
  prompt: What does it print?
  code: fmt.Println(10 ^ 15)
  options:
    - { text: 1000000000000000, say: It is not a power. }
    - { text: 5, say: It is XOR. }
    - { text: It does not compile, say: It does. }
  hints: [XOR]
  solution: 1010 and 1111.
- id: sample-code
  kind: code
  prompt: Round to grams.
  starter: |
    func grams(kg float64) int {
    	return int(kg * 1000)
    }
  reference: func grams(kg float64) int { return int(math.Round(kg * 1000)) }
  visible: [grams(1.003), grams(2)]
  hidden: [grams(-1.003), grams(2.007), grams(0)]
  wrong:
    - code: func grams(kg float64) int { return int(kg*1000 + 0.5) }
      say: Try a negative weight.
  hints: [Round]
  solution: Round first.
`;

export const samples = readExercises("sample", YAML);

export function sample(name: string) {
  return samples.find(({ id }) => id === `sample-${name}`)!;
}
