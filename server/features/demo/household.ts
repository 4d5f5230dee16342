// The made-up household of the sample book. Amounts are in cents.

export const CARD_DUE_DAY = 6;

export const REAL_ACCOUNTS = [
  { name: 'Checking', kind: 'bank', openingBalance: 214_620 },
  { name: 'Savings', kind: 'bank', openingBalance: 180_000 },
  { name: 'Credit card', kind: 'card', openingBalance: 0, dueDay: CARD_DUE_DAY },
  { name: 'Wallet', kind: 'cash', openingBalance: 6000 },
  { name: 'Dollars', kind: 'bank', openingBalance: 0, currency: 'USD' },
  { name: 'Car loan', kind: 'loan', openingBalance: -1_240_000 },
  { name: 'Car', kind: 'asset', openingBalance: 1_400_000 },
] as const;

/** A week abroad each August. The Holiday pot pays, out of dollars that were bought before. */
export const TRIP = {
  month: 8,
  exchange: { day: 3, amount: 56_000, convertedAmount: 60_900 },
  /** What each cost in dollars, and in euros. */
  payments: [
    { day: 11, payee: 'Harbor Ferry', amount: 6400, convertedAmount: 5890 },
    { day: 12, payee: 'Blue Plate Diner', amount: 8735, convertedAmount: 8036 },
    { day: 14, payee: 'Coast Car Rental', amount: 31_200, convertedAmount: 28_704 },
    { day: 16, payee: 'Museum of the Sea', amount: 4800, convertedAmount: 4416 },
  ],
};

/** What a dollar is worth on the first day of each quarter. */
export const DOLLAR_RATES = ['0.94', '0.93', '0.92', '0.91'];

export const CAR_LOAN = { annualRate: '5.9', payment: 24_000, dueDay: 10, splitsPayments: true };

/** `monthly` is what a pot gets on payday, from the account in `from`. */
export const POTS = [
  { name: 'Rent', potGroup: 'Bills', monthly: 118_000, from: 'Checking' },
  { name: 'Utilities', potGroup: 'Bills', monthly: 17_000, from: 'Checking' },
  { name: 'Insurance', potGroup: 'Bills', monthly: 6500, from: 'Checking' },
  { name: 'Subscriptions', potGroup: 'Bills', monthly: 5400, from: 'Checking' },
  { name: 'Car payment', potGroup: 'Bills', monthly: 24_000, from: 'Checking' },
  { name: 'Phone', potGroup: 'Bills', monthly: 2500, from: 'Checking' },
  { name: 'Groceries', potGroup: 'Everyday', monthly: 48_000, from: 'Checking' },
  { name: 'Eating out', potGroup: 'Everyday', monthly: 15_000, from: 'Checking' },
  { name: 'Transport', potGroup: 'Everyday', monthly: 12_500, from: 'Checking' },
  { name: 'Clothes', potGroup: 'Everyday', monthly: 8000, from: 'Checking' },
  { name: 'Fun', potGroup: 'Everyday', monthly: 10_000, from: 'Checking' },
  { name: 'Health', potGroup: 'Everyday', monthly: 4000, from: 'Checking' },
  { name: 'Household', potGroup: 'Everyday', monthly: 5000, from: 'Checking' },
  { name: 'Gifts', potGroup: 'Saving up', monthly: 3000, from: 'Savings' },
  { name: 'Holiday', potGroup: 'Saving up', monthly: 20_000, from: 'Savings' },
  { name: 'New bike', potGroup: 'Saving up', monthly: 5000, from: 'Savings' },
  { name: 'Emergency fund', potGroup: 'Saving up', monthly: 15_000, from: 'Savings' },
] as const;

export type BankName = (typeof REAL_ACCOUNTS)[number]['name'];
export type PotName = (typeof POTS)[number]['name'];

export const SALARY = { payee: 'Harbour Works', amount: 330_000, day: 1 };
export const MONTHLY_SAVING = 48_000;
export const PREMIUM = {
  payee: 'Keel Mutual',
  description: 'Yearly premium',
  amount: 74_400,
  month: 11,
  day: 25,
};

export interface Bill {
  readonly day: number;
  readonly payee: string;
  readonly description: string;
  readonly pot: PotName;
  readonly bank: BankName;
  readonly amount: number;
}

export const BILLS: readonly Bill[] = [
  {
    day: 2,
    payee: 'Linden Street Homes',
    description: 'Rent',
    pot: 'Rent',
    bank: 'Checking',
    amount: 118_000,
  },
  {
    day: 3,
    payee: 'City Transit',
    description: 'Monthly pass',
    pot: 'Transport',
    bank: 'Checking',
    amount: 5800,
  },
  {
    day: 8,
    payee: 'Brightline Energy',
    description: 'Power and heating',
    pot: 'Utilities',
    bank: 'Checking',
    amount: 12_400,
  },
  {
    day: 14,
    payee: 'Reelbox',
    description: 'Streaming',
    pot: 'Subscriptions',
    bank: 'Credit card',
    amount: 1399,
  },
  {
    day: 19,
    payee: 'Signal Mobile',
    description: 'Phone plan',
    pot: 'Phone',
    bank: 'Checking',
    amount: 2400,
  },
  { day: 22, payee: 'Fibrenet', description: 'Internet', pot: 'Utilities', bank: 'Checking', amount: 3990 },
  {
    day: 27,
    payee: 'Northside Gym',
    description: 'Membership',
    pot: 'Subscriptions',
    bank: 'Checking',
    amount: 3900,
  },
];

export interface Habit {
  /** It happens on about one day in this many. */
  readonly every: number;
  readonly pot: PotName;
  readonly bank: BankName;
  readonly payees: readonly string[];
  readonly descriptions: readonly string[];
  readonly amounts: readonly [number, number];
}

export const HABITS: readonly Habit[] = [
  {
    every: 4,
    pot: 'Groceries',
    bank: 'Checking',
    payees: ['Greenway Market', 'Penny Lane Foods'],
    descriptions: ['', '', 'Weekly shop'],
    amounts: [1800, 7400],
  },
  {
    every: 4,
    pot: 'Groceries',
    bank: 'Checking',
    payees: ['Corner Bakery'],
    descriptions: ['', 'Bread and rolls'],
    amounts: [280, 1150],
  },
  {
    every: 6,
    pot: 'Eating out',
    bank: 'Checking',
    payees: ['Café Lumière'],
    descriptions: ['Coffee', 'Lunch #work'],
    amounts: [380, 1450],
  },
  {
    every: 12,
    pot: 'Eating out',
    bank: 'Credit card',
    payees: ['Trattoria Sole', 'Noodle House'],
    descriptions: ['Dinner', 'Dinner #friends'],
    amounts: [2200, 5900],
  },
  {
    every: 14,
    pot: 'Transport',
    bank: 'Credit card',
    payees: ['Regional Rail', 'Share-a-Car'],
    descriptions: ['', 'Weekend trip #family'],
    amounts: [1200, 4200],
  },
  {
    every: 28,
    pot: 'Clothes',
    bank: 'Credit card',
    payees: ['Thread & Co', 'The Shoe Loft'],
    descriptions: [''],
    amounts: [2900, 11_000],
  },
  {
    every: 10,
    pot: 'Fun',
    bank: 'Credit card',
    payees: ['Orpheum Cinema', 'Chapter One Books', 'Riverside Pool'],
    descriptions: ['', '', '#friends', 'Present #gift'],
    amounts: [900, 4600],
  },
  {
    every: 22,
    pot: 'Health',
    bank: 'Checking',
    payees: ['Lakeside Chemist', 'Lakeside Chemist 2'],
    descriptions: [''],
    amounts: [600, 3800],
  },
  {
    every: 20,
    pot: 'Household',
    bank: 'Checking',
    payees: ['Home & Hearth'],
    descriptions: ['', 'Light bulbs'],
    amounts: [700, 4400],
  },
  {
    every: 15,
    pot: 'Groceries',
    bank: 'Wallet',
    payees: ['Farmers’ market'],
    descriptions: [''],
    amounts: [600, 1900],
  },
];
