//! Generated programs of any size, for the benchmark and for the tests of growth.

/// A family of programs that grow in one way.
pub struct Shape {
    pub name: &'static str,
    /// The size that the benchmark runs.
    pub size: usize,
    pub generate: fn(usize) -> String,
}

pub const SHAPES: &[Shape] = &[
    Shape { name: "lines with signatures", size: 100_000, generate: |lines| ordinary(lines, true) },
    Shape {
        name: "lines without signatures",
        size: 100_000,
        generate: |lines| ordinary(lines, false),
    },
    Shape { name: "instances of one class", size: 30_000, generate: instances },
    Shape { name: "functions in one recursive group", size: 30_000, generate: recursive_group },
    Shape { name: "restricted bindings", size: 30_000, generate: restricted },
    Shape { name: "statements in a `do` block", size: 100_000, generate: do_block },
    Shape { name: "pairs in a list", size: 100_000, generate: list_of_pairs },
    Shape { name: "arguments in `id id … id`", size: 30_000, generate: applied_identities },
    Shape { name: "levels of shared pairs", size: 1_000, generate: shared_pairs },
    Shape { name: "superclass diamonds", size: 200, generate: diamonds },
];

fn module(start: &str, count: usize, item: impl Fn(usize) -> String, end: &str) -> String {
    let items: String = (1..=count).map(item).collect();
    format!("module Work where\n{start}{items}{end}")
}

/// Data types, classes, instances and overloaded functions, in blocks of 25 lines that each use
/// the block before.
pub fn ordinary(lines: usize, signatures: bool) -> String {
    let block = |n: usize| {
        let previous = n - 1;
        let signature = |text: &str| if signatures { format!("{text}\n") } else { "\n".to_owned() };
        let insert = signature(&format!("insert{n} :: Ord a => a -> Tree{n} a -> Tree{n} a"));
        let total = signature(&format!("total{n} :: (Num b, Size{n} a) => [a] -> b"));
        let report = signature(&format!("report{n} :: (Ord a, Show a) => [a] -> IO Int"));
        format!(
            "\
data Tree{n} a = Leaf{n} | Node{n} (Tree{n} a) a (Tree{n} a) deriving (Eq, Show)
class Size{n} a where
  size{n} :: a -> Int
instance Size{n} Char where
  size{n} _ = {n}
instance Size{n} a => Size{n} (Tree{n} a) where
  size{n} Leaf{n} = 0
  size{n} (Node{n} l x r) = size{n} l + size{n} x + size{n} r
{insert}insert{n} x Leaf{n} = Node{n} Leaf{n} x Leaf{n}
insert{n} x t@(Node{n} l y r)
  | x < y = Node{n} (insert{n} x l) y r
  | x > y = Node{n} l y (insert{n} x r)
  | otherwise = t
{total}total{n} xs = fromIntegral (go 0 xs)
  where go acc [] = acc
        go acc (y : ys) = go (acc + size{n} y) ys
{report}report{n} xs = do
  let tree = foldr insert{n} Leaf{n} [x | (x, i) <- zip xs [1 ..], odd i]
  putStrLn (\"tree: \" ++ show tree)
  count <- report{previous} (map (\\x -> (x, tree == Leaf{n})) xs)
  return (count + total{n} [insert{n} 'x' Leaf{n}])

"
        )
    };
    module("report0 xs = return (length (xs ++ [])) :: IO Int\n", lines / 25, block, "")
}

fn instances(count: usize) -> String {
    let item = |n| format!("data T{n} = T{n}\ninstance C T{n} where c _ = {n}\nuse{n} = c T{n}\n");
    module("class C a where c :: a -> Int\n", count, item, "")
}

fn recursive_group(count: usize) -> String {
    let item = |n| format!("f{n} x = if x == 0 then x else f{} (x - 1)\n", n % count + 1);
    module("", count, item, "")
}

/// Every second binding shares its type with the one before, and the others default alone.
fn restricted(count: usize) -> String {
    let item = |n: usize| match n % 2 {
        0 => format!("x{n} = x{} + {n}\n", n - 2),
        _ => format!("x{n} = {n} / 2\n"),
    };
    module("x0 = 0\n", count, item, "")
}

fn do_block(count: usize) -> String {
    let item = |n: usize| match n % 4 {
        1 => format!("  x{n} <- return {n}\n"),
        2 => format!("  let y{n} = x{} + 1\n", n - 1),
        3 => format!("  print y{}\n", n - 1),
        _ => "  putStrLn \"next\"\n".to_owned(),
    };
    module("run = do\n", count, item, "  return ()\n")
}

fn list_of_pairs(count: usize) -> String {
    module("table =\n  [ (0, \"\")\n", count, |n| format!("  , ({n}, \"{n}\")\n"), "  ]\n")
}

fn applied_identities(count: usize) -> String {
    module("same x =", count, |_| " id".to_owned(), " x\n")
}

fn shared_pairs(depth: usize) -> String {
    let item = |n| format!("x{n} = (x{0}, x{0})\n", n - 1);
    module("x0 = 0\n", depth, item, &format!("same = x{depth} == x{depth}\n"))
}

fn diamonds(height: usize) -> String {
    let item = |n| {
        let below = n - 1;
        format!(
            "class D{below} a => L{n} a\nclass D{below} a => R{n} a\nclass (L{n} a, R{n} a) => D{n} a\n"
        )
    };
    let end = format!("top :: D{height} a => a -> a\ntop x = bottom x\n");
    module("class D0 a where bottom :: a -> a\n", height, item, &end)
}
