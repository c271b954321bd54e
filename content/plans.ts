export interface Activity {
  readonly minutes: number;
  readonly title: string;
  /** What to do. It may hold `code`. */
  readonly detail?: string;
  /** A slug. The plan shows that lesson's slides, worksheet and notes here. */
  readonly lesson?: string;
}

export interface Meeting {
  /** Left out in a plan of one meeting. */
  readonly title?: string;
  readonly minutes: number;
  readonly activities: readonly Activity[];
  readonly homework: string;
  /** Slugs of the lessons to read, or to assign exercises from. */
  readonly reading: readonly string[];
}

export interface Plan {
  readonly slug: string;
  readonly title: string;
  readonly summary: string;
  readonly audience: string;
  readonly objectives: readonly string[];
  readonly meetings: readonly Meeting[];
}

const oneClass: Plan = {
  slug: "class",
  title: "A 50-minute class",
  summary: "Two ways a number goes wrong: an integer runs out of room, and a float cannot hold a tenth.",
  audience: "For students who know variables and arithmetic in any language. They need no Go and no binary.",
  objectives: [
    "Read an 8-bit pattern as a signed and as an unsigned number.",
    "Predict the result of an integer addition that overflows.",
    "Explain why `0.1 + 0.2` is not `0.3`, and what to write instead.",
  ],
  meetings: [
    {
      minutes: 50,
      activities: [
        {
          minutes: 3,
          title: "Open with a vote",
          detail:
            "Ask: can a computer add two positive numbers and get a negative one? Can it get 0.1 + 0.2 wrong? Write the counts on the board.",
        },
        {
          minutes: 10,
          title: "Eight bits",
          lesson: "bits-and-integers",
          detail:
            "Open the overview, and go straight to the figure. Have the class call out which bits make 5, then 127, then ask for one more. Leave out octal.",
        },
        {
          minutes: 10,
          title: "Running out of room",
          lesson: "integer-overflow",
          detail:
            "Take a show of hands on the prediction before you reveal it. Then turn the wheel past its top, and follow the carry.",
        },
        {
          minutes: 13,
          title: "The tenth that does not fit",
          lesson: "point-one-plus-point-two",
          detail:
            "First ask for 1/3 in six decimal digits, times three. A tenth is to binary what a third is to decimal. Then take the prediction, and step through the sum.",
        },
        {
          minutes: 10,
          title: "In pairs",
          detail:
            "Give each pair the question for pairs from the last lesson. Then show the QR code on the stepper, and let them hunt for a sum of tenths that comes out right and one that does not.",
        },
        {
          minutes: 4,
          title: "Exit ticket",
          detail:
            "Take the opening vote again. Each student writes one sentence: which type would you use for a price, and why?",
        },
      ],
      homework: "Assign the exercises of the three lessons. Those who want more can read about money.",
      reading: ["bits-and-integers", "integer-overflow", "point-one-plus-point-two", "money"],
    },
  ],
};

const workshop: Plan = {
  slug: "workshop",
  title: "A 3-hour workshop",
  summary: "The number bugs that reach production, and how to find the line that causes one.",
  audience:
    "For working programmers who can read Go, with a laptop for each pair. Ask them to bring a number that once surprised them.",
  objectives: [
    "Spot overflow, integer division and truncation in a code review.",
    "Say when Go computes exactly at compile time, and when it rounds at run time.",
    "Choose a tolerance, a rounding rule and a type for money.",
    "Trace a wrong output back to the line that caused it.",
  ],
  meetings: [
    {
      minutes: 180,
      activities: [
        {
          minutes: 10,
          title: "Collect the bugs",
          detail:
            "List the surprises that people brought. Leave them on the board, and tick each when a lesson explains it.",
        },
        {
          minutes: 18,
          title: "Integers wrap",
          lesson: "integer-overflow",
          detail: "Vote on the prediction, step through it, and have pairs do the code exercise.",
        },
        {
          minutes: 12,
          title: "Division drops the rest",
          lesson: "integer-division",
          detail: "Let the room argue for one of the figure's three formulas before you move the slider.",
        },
        {
          minutes: 15,
          title: "Constants are different",
          lesson: "untyped-constants",
          detail: "Ask for a constant that no type accepts, and one that every type does. Try both in the figure.",
        },
        { minutes: 10, title: "Break" },
        {
          minutes: 15,
          title: "Inside a float",
          lesson: "anatomy-of-a-float",
          detail: "Stay with the 8-bit float until everyone sees the gaps double.",
        },
        {
          minutes: 15,
          title: "Every rounding in one sum",
          lesson: "point-one-plus-point-two",
          detail: "Stop at each step, and ask which way it will round.",
        },
        {
          minutes: 20,
          title: "Close enough",
          lesson: "comparing-floats",
          detail: "Ask what tolerance their own tests use, then look for the values at which it fails.",
        },
        { minutes: 10, title: "Break" },
        {
          minutes: 12,
          title: "A tiny error costs a whole unit",
          lesson: "truncation",
          detail: "Point out that a test with literals passes. Pairs find the line in the exercise.",
        },
        {
          minutes: 18,
          title: "Money",
          lesson: "money",
          detail: "Have pairs split a bill on paper first, and compare their rules for the spare cent.",
        },
        {
          minutes: 20,
          title: "Bug clinic",
          detail:
            "Pairs paste a bug from the board into the playground, or open one of its examples. They name the line before they read the findings, then try the fix.",
        },
        { minutes: 5, title: "One rule each", detail: "Each pair offers one rule for their team's code reviews." },
      ],
      homework: "Point them to the symptom index in the reference, and to the lessons for which there was no time.",
      reading: ["numbers-in-json", "durations", "fused-multiply-add", "out-of-range-conversions"],
    },
  ],
};

function teach(minutes: number, lesson: string, title: string): Activity {
  return { minutes, lesson, title };
}

function quiz(chapter: string, title: string): Activity {
  return {
    minutes: 12,
    lesson: `${chapter}-review`,
    title,
    detail: "Alone and on paper first, then compare with a neighbour.",
  };
}

const unit: Plan = {
  slug: "unit",
  title: "A 4-week unit",
  summary: "The whole course, in two 75-minute meetings a week with reading between them.",
  audience:
    "For a first course in systems or numerical computing. In each lesson: vote on the prediction, step through it, give out the question for pairs, and finish with one exercise.",
  objectives: [
    "Encode and decode integers and floats by hand.",
    "Predict what Go does with a numeric expression, at compile time and at run time.",
    "Recognise absorption, cancellation and drift, and rewrite a calculation to avoid them.",
    "Carry a number through text, bytes and JSON unchanged.",
    "Choose a representation for a quantity, and defend it with the inputs on which it fails.",
  ],
  meetings: [
    {
      title: "Week 1, first meeting: integers",
      minutes: 75,
      activities: [
        teach(25, "bits-and-integers", "Place values and two's complement"),
        teach(20, "integer-overflow", "Wrapping around"),
        teach(15, "integer-division", "Division and remainder"),
        {
          minutes: 15,
          title: "On paper",
          detail: "Hand out a worksheet of the three lessons, with a different version for each neighbour.",
        },
      ],
      homework: "Read, and do the exercises.",
      reading: ["signed-and-unsigned", "integer-powers"],
    },
    {
      title: "Week 1, second meeting: moving bits",
      minutes: 75,
      activities: [
        teach(20, "narrowing", "Cutting and extending"),
        teach(23, "shifts-and-masks", "Shifts and masks"),
        teach(20, "byte-order", "Numbers as bytes"),
        quiz("integers", "Quiz on integers"),
      ],
      homework: "Read, and bring one constant that you expect not to compile.",
      reading: ["max-uint64", "limits-of-constants"],
    },
    {
      title: "Week 2, first meeting: constants",
      minutes: 75,
      activities: [
        teach(23, "untyped-constants", "When a constant gets its type"),
        teach(20, "exact-constant-arithmetic", "The compiler's arithmetic"),
        teach(20, "constant-or-variable", "One rounding or several"),
        quiz("constants", "Quiz on constants"),
      ],
      homework: "Assign the code exercises of the first two chapters. Read ahead.",
      reading: ["anatomy-of-a-float"],
    },
    {
      title: "Week 2, second meeting: floats",
      minutes: 75,
      activities: [
        teach(30, "anatomy-of-a-float", "Sign, exponent and fraction"),
        teach(22, "point-one-plus-point-two", "Rounding, step by step"),
        teach(23, "comparing-floats", "Tolerances"),
      ],
      homework: "Read, and do the exercises.",
      reading: ["float32-and-float64", "float-overflow", "negative-zero", "wider-floats"],
    },
    {
      title: "Week 3, first meeting: errors that grow",
      minutes: 75,
      activities: [
        teach(18, "loop-drift", "Drift"),
        teach(27, "sums-and-cancellation", "Absorption and cancellation"),
        teach(18, "fused-multiply-add", "Two machines, two answers"),
        quiz("floats", "Quiz on floats"),
      ],
      homework: "Read, and do the exercises.",
      reading: ["out-of-range-conversions", "integers-in-floats"],
    },
    {
      title: "Week 3, second meeting: rounding on purpose",
      minutes: 75,
      activities: [
        teach(20, "truncation", "Toward zero"),
        teach(23, "rounding", "Modes and ties"),
        teach(20, "decimal-places", "Decimal places"),
        quiz("rounding-and-converting", "Quiz on rounding"),
      ],
      homework: "Assign the code exercises of the last two chapters. Read ahead.",
      reading: ["printing-floats", "text-is-not-bits", "big-floats"],
    },
    {
      title: "Week 4, first meeting: text, and beyond 64 bits",
      minutes: 75,
      activities: [
        teach(15, "parsing-numbers", "Parsing"),
        teach(15, "numbers-in-json", "JSON"),
        quiz("numbers-as-text", "Quiz on text"),
        teach(18, "big-integers", "Integers of any size"),
        teach(15, "rationals", "Exact fractions"),
      ],
      homework:
        "Read, and take the quiz. Each student writes a program of at most ten lines with one number bug hidden in it.",
      reading: ["beyond-64-bits-review", "random-in-steps", "truncated-normal"],
    },
    {
      title: "Week 4, second meeting: in practice",
      minutes: 75,
      activities: [
        teach(23, "money", "Money"),
        teach(15, "durations", "Durations"),
        {
          minutes: 25,
          title: "Swap bugs",
          detail:
            "Students trade their programs as playground links, name the faulty line by reading, and then check it against the findings.",
        },
        quiz("in-practice", "Last quiz"),
      ],
      homework: "Leave them the practice page, which brings back the questions that they missed.",
      reading: [],
    },
  ],
};

export const plans: readonly Plan[] = [oneClass, workshop, unit];
