/*
version = 1
title = "Rewiring"
topic = "Linked nodes"
kind = "output"
prompt = "One node leaves this chain, and another one joins it."
hints = ["Draw the nodes, and redraw one arrow for each assignment.", "`p` is no copy: it refers to a node of the chain."]
*/
class Node {
    int value;
    Node next;
    Node(int value, Node next) {
        this.value = value;
        this.next = next;
    }
}

Node c = new Node(INT(range(7, 9)), null);
Node b = new Node(INT(range(4, 6)), c);
Node a = new Node(INT(range(1, 3)), b);
Node p = a;
p.next = p.next.next;
p = p.next;
p.next = new Node(INT(range(10, 19)), null);
b.next.value += b.value;
for (Node q = a; q != null; q = q.next)
    System.out.println(q.value);
