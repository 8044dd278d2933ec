/*
version = 1
title = "Round the ring"
topic = "Linked nodes"
kind = "same"
prompt = "This chain has no end. Find the pattern, and you need not trace every number."
hints = ["Draw the arrows. After how many steps is `p` back at the same node?"]
holes = [4]
*/
class Node {
    int value;
    Node next;
    Node(int value, Node next) {
        this.value = value;
        this.next = next;
    }
}

Node last = new Node(INT(range(7, 9)), null);
Node p = new Node(INT(range(4, 6)), last);
p = new Node(INT(range(1, 3)), p);
last.next = p;
int steps = INT(range(4, 12));
for (int i = 0; i < steps; i++)
    p = p.next;
System.out.println(p.value);
