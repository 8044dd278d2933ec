//! The operators, with their symbols and precedences.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Plus,
    Negate,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Implies,
    Equivalent,
}

impl UnaryOp {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Plus => "+",
            Self::Negate => "-",
            Self::Not => "!",
            Self::Complement => "~",
        }
    }
}

impl BinaryOp {
    /// Every operator with its symbol and its precedence; a higher one binds more tightly.
    pub const TABLE: &[(BinaryOp, &str, u8)] = &[
        (Self::Equivalent, "<==>", 1),
        (Self::Implies, "==>", 2),
        (Self::Or, "||", 3),
        (Self::And, "&&", 4),
        (Self::BitOr, "|", 5),
        (Self::BitXor, "^", 6),
        (Self::BitAnd, "&", 7),
        (Self::Equal, "==", 8),
        (Self::NotEqual, "!=", 8),
        (Self::Less, "<", 9),
        (Self::LessEqual, "<=", 9),
        (Self::Greater, ">", 9),
        (Self::GreaterEqual, ">=", 9),
        (Self::ShiftLeft, "<<", 10),
        (Self::ShiftRight, ">>", 10),
        (Self::ShiftRightUnsigned, ">>>", 10),
        (Self::Add, "+", 11),
        (Self::Subtract, "-", 11),
        (Self::Multiply, "*", 12),
        (Self::Divide, "/", 12),
        (Self::Remainder, "%", 12),
    ];

    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Self::TABLE.iter().find(|row| row.1 == symbol).map(|row| row.0)
    }

    pub fn symbol(self) -> &'static str {
        Self::TABLE.iter().find(|row| row.0 == self).map_or("", |row| row.1)
    }

    pub fn precedence(self) -> u8 {
        Self::TABLE.iter().find(|row| row.0 == self).map_or(0, |row| row.2)
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::ShiftLeft | Self::ShiftRight | Self::ShiftRightUnsigned)
    }

    pub fn is_ordering(self) -> bool {
        matches!(self, Self::Less | Self::LessEqual | Self::Greater | Self::GreaterEqual)
    }

    pub fn is_comparison(self) -> bool {
        self.is_ordering() || matches!(self, Self::Equal | Self::NotEqual)
    }
}
