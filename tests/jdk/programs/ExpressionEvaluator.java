import java.util.*;
import java.util.function.BinaryOperator;

public class ExpressionEvaluator {
    static class SyntaxException extends RuntimeException {
        SyntaxException(String message, Throwable cause) { super(message, cause); }
    }

    private static final Map<Character, BinaryOperator<Integer>> OPERATORS = new HashMap<>();

    static {
        OPERATORS.put('+', Integer::sum);
        OPERATORS.put('-', (a, b) -> a - b);
        OPERATORS.put('*', (Integer a, Integer b) -> { return a * b; });
        OPERATORS.put('/', (a, b) -> a / b);
    }

    static int precedence(char operator) { return operator == '(' ? 0 : "+-".indexOf(operator) >= 0 ? 1 : 2; }

    static Queue<Object> toPostfix(String text) {
        Queue<Object> output = new ArrayDeque<>();
        Stack<Character> waiting = new Stack<>();
        Scanner tokens = new Scanner(text);
        while (tokens.hasNext()) {
            if (tokens.hasNextInt()) {
                output.add(tokens.nextInt());
                continue;
            }
            char c = tokens.next().charAt(0);
            if (c == ')') {
                while (waiting.peek() != '(') output.add(waiting.pop());
                waiting.pop();
            } else {
                while (c != '(' && !waiting.empty() && precedence(waiting.peek()) >= precedence(c)) {
                    output.add(waiting.pop());
                }
                waiting.push(c);
            }
        }
        while (!waiting.isEmpty()) output.add(waiting.pop());
        return output;
    }

    static int evaluate(String text) {
        Deque<Integer> values = new LinkedList<>();
        try {
            Queue<Object> postfix = toPostfix(text);
            System.out.print(postfix + " ");
            for (Object token : postfix) {
                if (token instanceof Integer number) {
                    values.push(number);
                } else {
                    int right = values.pop();
                    values.push(OPERATORS.get((Character) token).apply(values.pop(), right));
                }
            }
            return values.pop();
        } catch (EmptyStackException | NoSuchElementException e) {
            throw new SyntaxException("cannot read " + text, e);
        }
    }

    public static void main(String[] args) {
        for (String text : List.of("1 + 2 * 3", "( 8 - -2 ) * ( 7 / 2 ) - 1", "4 / ( 2 - 2 )", "1 + 2 )", "3 *")) {
            try {
                System.out.println("= " + evaluate(text));
            } catch (RuntimeException e) {
                System.out.println(e + ", because of " + e.getCause());
            }
        }
    }
}
